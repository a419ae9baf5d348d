import { ErrorProvider, ErrorToaster } from 'react-error-envelope';
import 'react-error-envelope/styles.css';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <ErrorProvider>
          <main>{children}</main>
          <ErrorToaster />
        </ErrorProvider>
      </body>
    </html>
  );
}
