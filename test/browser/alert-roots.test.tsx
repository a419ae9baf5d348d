import { render, waitFor, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { ErrorAlert, ErrorBoundary, useErrorView } from 'react-error-envelope';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { outage, Throw } from '../support/failures';

function append(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

const ROOTS = {
  'the page': () => append('div'),
  'a frame': () => append('iframe').contentDocument.body,
  'a shadow root': () => append('div').attachShadow({ mode: 'open' }),
};

function OwnFallback({ error, reset }) {
  const { title, requestId, action } = useErrorView(error, { onRetry: reset });
  return (
    <section>
      <h2>{title}</h2>
      <code>{requestId}</code>
      <button onClick={action.run}>{action.label}</button>
    </section>
  );
}

describe.each(Object.keys(ROOTS))('in %s', (name) => {
  function renderInRoot(page) {
    const main = ROOTS[name]().appendChild(document.createElement('main'));
    render(<StrictMode>{createPortal(page, main)}</StrictMode>);
    const button = (label) => within(main).getByRole('button', { name: label });
    return {
      main,
      button,
      focused: () => main.getRootNode().activeElement,
      async press(label) {
        button(label).focus();
        await userEvent.keyboard('{Enter}');
      },
    };
  }

  function Dismissible({ afterwards = () => {} }) {
    const [error, setError] = useState(outage);
    function dismiss() {
      setError(null);
      queueMicrotask(afterwards);
    }
    return (
      <>
        <button>Save</button>
        <ErrorAlert error={error} onDismiss={dismiss} />
      </>
    );
  }

  it('a dismissed alert returns focus to where it came from', async () => {
    const { button, focused, press } = renderInRoot(<Dismissible />);
    button('Save').focus();
    await press('Dismiss');
    await expect.poll(focused).toBe(button('Save'));
  });

  it('it leaves focus where the app has put it', async () => {
    const search = append('input');
    const { main, button, press } = renderInRoot(<Dismissible afterwards={() => search.focus()} />);
    button('Save').focus();
    await press('Dismiss');
    await expect.poll(() => main.querySelector('[role=alert]')).toBeNull();
    expect(search).toHaveFocus();
  });

  it.each(['with', 'without'])('the id is copied %s the clipboard API', async (api) => {
    const requestId = `${name} ${api}`.replaceAll(' ', '-');
    const { clipboard } = navigator;
    const { main, press } = renderInRoot(<ErrorAlert error={outage({ requestId })} />);
    if (api === 'without') {
      const { navigator } = main.ownerDocument.defaultView;
      vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
    }
    await press('Copy request ID');
    await waitFor(() => within(main).getByText('Copied'));
    expect(await clipboard.readText()).toBe(requestId);
  });

  it.each([
    ['the kit’s', undefined],
    ['an app’s', (props) => <OwnFallback {...props} />],
  ])('%s fallback keeps focus on a retry that fails, then hands it on', async (_, fallback) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const failures = [outage(), outage({ requestId: 'req-2' })];
    const Page = () => (failures[0] ? <Throw value={failures[0]} /> : <p>Back again</p>);
    const { main, button, focused, press } = renderInRoot(
      <ErrorBoundary fallback={fallback} onReset={() => failures.shift()}>
        <Page />
      </ErrorBoundary>,
    );

    await press('Try again');
    await waitFor(() => within(main).getByText('req-2'));
    expect(focused()).toBe(button('Try again'));

    await userEvent.keyboard('{Enter}');
    await expect.poll(focused).toBe(main);
  });
});
