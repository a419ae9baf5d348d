import { render, screen, waitFor, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import {
  ApiError,
  ErrorSummary,
  FieldError,
  FormErrors,
  useFieldError,
} from 'react-error-envelope';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Field, Form, input, querySummary, rejection } from '../components/form/support';
import { translatePage } from './support/translator';

const taken = () => rejection({ email: 'Taken.' });
const followLink = () => userEvent.click(screen.getByRole('link'));

describe('a field that is out of sight', () => {
  test('is shown by opening all that is folded around it', async () => {
    render(
      <Form error={taken()}>
        <details>
          <summary>Account</summary>
          <div id="panel">
            <details>
              <summary>Contact</summary>
              <Field name="email" />
            </details>
          </div>
        </details>
      </Form>,
    );
    const onBeforeMatch = vi.fn();
    document.getElementById('panel').setAttribute('hidden', 'until-found');
    document.getElementById('panel').addEventListener('beforematch', onBeforeMatch);
    await followLink();

    expect(input('email')).toHaveFocus();
    expect(onBeforeMatch).toHaveBeenCalledOnce();
  });

  const soon = (show) => setTimeout(show, 50);
  const hidden = (isShown) => (
    <div hidden={!isShown}>
      <Field name="vatId" />
    </div>
  );
  const mounted = (isShown) => isShown && <Field name="vatId" />;

  function Tabs({ error, reveal, panel }) {
    const [isShown, setIsShown] = useState(false);
    return (
      <Form error={error} onReveal={(name) => reveal(() => setIsShown(true), name)}>
        <Field name="email" />
        {panel(isShown)}
      </Form>
    );
  }

  test.each([
    ['a hidden tab', hidden, (show) => show()],
    ['a step that mounts then', mounted, (show) => show()],
    ['a step that mounts later', mounted, soon],
    ['a promise', mounted, (show) => new Promise(soon).then(show)],
  ])('is focused after onReveal, with %s', async (_, panel, open) => {
    const reveal = vi.fn(open);
    render(<Tabs error={rejection({ vatId: 'Unknown.' })} reveal={reveal} panel={panel} />, {
      wrapper: StrictMode,
    });
    await followLink();

    await waitFor(() => expect(input('vatId')).toHaveFocus());
    expect(reveal).toHaveBeenCalledExactlyOnceWith(expect.any(Function), 'vatId');
  });

  test('does not take focus from a reader who has moved on', async () => {
    let finish;
    const reveal = (show) => new Promise((resolve) => (finish = resolve)).then(show);
    render(<Tabs error={rejection({ vatId: 'Unknown.' })} reveal={reveal} panel={mounted} />);
    await followLink();
    await userEvent.click(input('email'));
    finish();

    await waitFor(() => expect(input('vatId')).toBeInvalid());
    await new Promise(soon);
    expect(input('email')).toHaveFocus();
  });
});

function appendForTest(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

describe.each([
  ['an iframe', () => appendForTest('iframe').contentDocument.body],
  [
    'a shadow root',
    () =>
      appendForTest('div')
        .attachShadow({ mode: 'open' })
        .appendChild(document.createElement('div')),
  ],
])('a form in %s', (_, createContainer) => {
  function Email() {
    const { inputProps } = useFieldError('email');
    return (
      <>
        <span id="label">Email</span>
        <input aria-labelledby="label" {...inputProps} />
      </>
    );
  }

  test('names and focuses its field, and is cleared by an edit', async () => {
    const container = createContainer();
    const form = (
      <Form error={taken()}>
        <Email />
        <FieldError name="email" />
      </Form>
    );
    render(createPortal(form, container));
    const root = container.getRootNode();
    expect(root.activeElement).toBe(container.querySelector('.ree-summary'));
    expect(container.querySelector('a').textContent).toBe('Email Taken.');

    container.querySelector('a').click();
    expect(root.activeElement).toBe(container.querySelector('input'));
    await userEvent.keyboard('a');
    await waitFor(() => expect(container.querySelector('[aria-invalid],a')).toBeNull());
  });

  test('hears a select and a reset with none of the kit’s elements', async () => {
    function Size() {
      return <select {...useFieldError('size').inputProps} />;
    }
    const container = createContainer();
    const form = (
      <form>
        <FormErrors error={rejection({ size: 'Sold out.', email: 'Taken.' })}>
          <Size />
          <Email />
        </FormErrors>
      </form>
    );
    render(createPortal(form, container));
    const countInvalid = () => container.querySelectorAll('[aria-invalid]').length;
    expect(countInvalid()).toBe(2);

    container.querySelector('select').dispatchEvent(new Event('change', { bubbles: true }));
    await waitFor(() => expect(countInvalid()).toBe(1));
    container.querySelector('form').reset();
    await waitFor(() => expect(countInvalid()).toBe(0));
  });

  test('is reached from a summary outside it', async () => {
    const container = createContainer();
    render(
      <FormErrors error={taken()}>
        <ErrorSummary />
        {createPortal(<Field name="email" />, container)}
      </FormErrors>,
    );
    await followLink();
    expect(container.getRootNode().activeElement).toBe(within(container).getByRole('textbox'));
  });
});

test('every part of a translated form lives through changes, and stays up to date', async () => {
  const several = ['Too long.', 'Taken.'].map((message) => ({ path: 'email', message }));
  const form = (error, mark) => (
    <Form error={error} onRetry={() => {}}>
      <Field name="email" label={['Email', mark]} />
    </Form>
  );
  const { container, rerender } = render(form(new ApiError('', { status: 422, fields: several })));
  translatePage();
  const textOf = (selector) => container.querySelector(selector)?.textContent;

  rerender(form(rejection({ email: 'Unknown.' }, ['Closed.']), ' (work)'));
  await waitFor(() => expect(textOf('.ree-field-error')).toBe('ERROR: UNKNOWN.'));
  expect(textOf('label')).toBe('EMAIL (WORK)');
  await waitFor(() => expect(textOf('ul')).toMatch(/^CLOSED\.EMAIL.* UNKNOWN\.$/));

  rerender(form(new ApiError('', { status: 503 })));
  await waitFor(() => expect(textOf('.ree-actions')).toContain('TRY AGAIN'));
  rerender(form(null));
  expect(container.textContent).toBe('EMAIL');
});

describe('for a screen reader, the summary', () => {
  test('has its title as its name, and not in its description too', () => {
    render(<Form error={taken()} />);
    expect(querySummary()).toHaveAccessibleName('Check your entries');
    expect(querySummary()).toHaveAccessibleDescription(/Taken\.$/);
    expect(querySummary()).not.toHaveAccessibleDescription(/Check your entries/);
  });

  test('takes focus anew for the same rejection, under a name that differs unseen', () => {
    const { rerender } = render(<Form error={null} />);
    const heard = [];
    const hear = ({ target }) => heard.push(target.ariaLabel);
    document.forms[0].addEventListener('focusin', hear);
    for (let submit = 0; submit < 3; submit++) {
      rerender(<Form error={taken()} />);
    }
    const title = 'Check your entries';
    expect(heard).toEqual([title, `${title}\u00a0`, title]);
  });
});
