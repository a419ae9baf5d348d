import type { Decorator, Preview } from '@storybook/react-vite';
import { useLayoutEffect, type ReactNode } from 'react';
import { dismissErrorToast, ErrorProvider } from 'react-error-envelope';
import { fn } from 'storybook/test';
import { directionOf } from '../src/i18n/language-tags';
import { LANGUAGES } from '../stories/support/languages';
import 'react-error-envelope/styles.css';
import '../stories/support/page.css';

const onSignIn = fn().mockName('onSignIn');
const onUpgrade = fn().mockName('onUpgrade');

function Page(props: { language: string; theme: string; children: ReactNode }) {
  const { language, theme, children } = props;
  useLayoutEffect(() => {
    const page = document.documentElement;
    page.dir = directionOf(language);
    page.style.colorScheme = theme;
  }, [language, theme]);

  return (
    <ErrorProvider language={language} onSignIn={onSignIn} onUpgrade={onUpgrade}>
      {children}
    </ErrorProvider>
  );
}

const withPage: Decorator = (Story, { globals }) => (
  <Page language={globals.language} theme={globals.theme}>
    <Story />
  </Page>
);

export default {
  tags: ['autodocs'],
  decorators: [withPage],
  beforeEach: () => () => dismissErrorToast(),
  // The tests run every story in both themes.
  initialGlobals: { language: 'en', theme: import.meta.env.STORY_THEME ?? 'light' },
  globalTypes: {
    language: {
      description: 'The reader’s language',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: Object.entries(LANGUAGES).map(([value, title]) => ({ value, title })),
      },
    },
    theme: {
      description: 'The page’s color-scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  parameters: {
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    options: {
      storySort: { order: ['Overview', 'Playground', 'Demo app', 'Components', 'Forms'] },
    },
  },
} satisfies Preview;
