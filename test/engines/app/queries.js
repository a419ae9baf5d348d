import { screen } from '@testing-library/dom';

/** The middle of the control with this role and these words in its name, if a click there would reach it. */
window.pointAt = (role, words) => {
  const [control] = screen.queryAllByRole(role, { name: (name) => name.includes(words) });
  if (!control) {
    return null;
  }
  const isMoving = document.getAnimations().some(({ playState }) => playState === 'running');
  const { left, top, width, height } = control.getClientRects()[0];
  const point = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
  const isOnTop = control.contains(document.elementFromPoint(point.x, point.y));
  return isOnTop && !isMoving ? point : null;
};

/** The names of the inputs that are marked invalid, each with its description. */
window.invalidInputs = () =>
  [...document.querySelectorAll('input[aria-invalid="true"]')].map((input) => ({
    label: input.labels[0].textContent,
    description: input
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent)
      .join(' '),
  }));
