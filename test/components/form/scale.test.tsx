import { fireEvent, render, screen } from '@testing-library/react';
import { memo, Profiler, useState } from 'react';
import { ApiError, ErrorSummary, FormErrors } from 'react-error-envelope';
import { expect, test } from 'vitest';
import { Field, Form, rejection, summaryLines } from './support';

const numbered = (length: number) => Array.from({ length }, (_, index) => `field${index}`);

test('an edit among 1,000 invalid fields renders that field and the summary only', () => {
  const names = numbered(1000);
  const error = rejection(Object.fromEntries(names.map((name) => [name, 'Wrong.'])));
  const rendered: string[] = [];
  const count = (id: string) => void rendered.push(id);

  const Fields = memo(function Fields() {
    return names.map((name) => (
      <Profiler key={name} id={name} onRender={count}>
        <Field name={name} />
      </Profiler>
    ));
  });
  // The page renders on each edit too, with a new field map and a new handler.
  function Page() {
    const [edits, setEdits] = useState(0);
    return (
      <form onChange={() => setEdits(edits + 1)}>
        <FormErrors error={error} fieldMap={{ old: 'field0' }} onRetry={() => edits}>
          <Profiler id="summary" onRender={count}>
            <ErrorSummary />
          </Profiler>
          <Fields />
        </FormErrors>
      </form>
    );
  }
  render(<Page />);
  const edited = document.querySelector('[name=field500]')!;

  rendered.length = 0;
  fireEvent.input(edited, { target: { value: 'a' } });
  expect(rendered).toEqual(['summary', 'field500']);
  expect(edited).toBeValid();
  expect(screen.getByText('and 949 more')).toBeInTheDocument();
});

test('9,000 field errors leave the page small', () => {
  const error = rejection(Object.fromEntries(numbered(9000).map((name) => [name, 'Wrong.'])));
  const { container } = render(<Form error={error} />);

  expect(summaryLines()).toHaveLength(50);
  expect(screen.getByText('and 8,950 more')).toBeVisible();
  expect(container.querySelectorAll('*').length).toBeLessThan(400);
});

test('the messages of one field are capped too', () => {
  const fields = numbered(9000).map((name) => ({ path: `email.${name}`, message: 'Wrong.' }));
  const { container } = render(<Form error={new ApiError('', { status: 422, fields })} />);

  expect(container.querySelector('.ree-field-error')).toHaveTextContent(
    /^Error:( Wrong\.){50} and 8,950 more$/,
  );
});
