import { support } from '../support.js';

export const metadata = { title: 'Notes', icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <support.Banner /> {/* glue */}
        <main>{children}</main>
      </body>
    </html>
  );
}
