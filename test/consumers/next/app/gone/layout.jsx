import { ErrorBoundary } from 'react-error-envelope';

export default function Layout({ children }) {
  return <ErrorBoundary>{children}</ErrorBoundary>;
}
