import { expect, it } from 'vitest';
import { KNOWN_CODES } from '../../stories/support/known-codes';
import { editorWith } from './compiler';

const editor = editorWith({
  'right.tsx': `
    import { ApiError, ErrorProvider, parseError } from 'react-error-envelope';
    parseError(null).code === 'a.code:of-our-own';
    new ApiError('No.', { code: 'another' });
    <ErrorProvider messages={{ de: { OURS: 'Nein.', NOT_FOUND: { title: 'Weg' } } }} />;`,
  'wrong.tsx': `
    import { ErrorProvider, parseError } from 'react-error-envelope';
    parseError(null).kind === 'teapot';
    <ErrorProvider labels={{ en: { retyr: 'Again' } }} />;`,
});

it.each(["code === '", "{ code: '"])('completes every known code after %s', (text) => {
  expect(editor.completionsAfter('right.tsx', text)).toEqual(expect.arrayContaining(KNOWN_CODES));
});

it('completes known codes as the keys of messages', () => {
  expect(editor.completionsAfter('right.tsx', 'de: { ')).toContain('SCOPE_DENIED');
});

it('accepts any other code', () => {
  expect(editor.errorsIn('right.tsx')).toEqual([]);
});

it('refuses a kind or a label that does not exist', () => {
  expect(editor.errorsIn('wrong.tsx')).toEqual([
    expect.stringContaining('teapot'),
    expect.stringContaining('retyr'),
  ]);
});
