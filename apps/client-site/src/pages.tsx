import type { SupportUser } from '@trustedlogin-node/agent';
import {
  Badge,
  Button,
  Card,
  Document,
  Field,
  Form,
  Hint,
  Link,
  Nav,
  Notice,
  Table,
} from '@trustedlogin-node/ui';
import type { ComponentChildren } from 'preact';

const SHOP = 'Harbour Tea Shop';

const TEAS = [
  ['Assam breakfast', 'Malty and strong. 250 g, €9.50'],
  ['Sencha', 'Grassy and sweet. 100 g, €7.80'],
  ['Smoked Lapsang', 'Pine smoke and resin. 100 g, €8.20'],
];

const ORDERS = [
  ['1048', '2 × Sencha', '€15.60', 'Payment failed'],
  ['1047', '1 × Assam breakfast', '€9.50', 'Payment failed'],
  ['1046', '3 × Smoked Lapsang', '€24.60', 'Shipped'],
];

export function Layout(props: {
  title: string;
  supportUser: SupportUser | null;
  signedIn: boolean;
  narrow?: boolean;
  children: ComponentChildren;
}) {
  const { title, supportUser } = props;
  const items = Object.entries({ Shop: '/', Admin: '/admin' }).map(([label, to]) => ({
    label,
    to,
    current: label === title,
  }));
  return (
    <Document title={`${title} · ${SHOP}`}>
      {supportUser && <div dangerouslySetInnerHTML={{ __html: supportUser.banner }} />}
      <header class="tl-top">
        <span class="tl-brand">{SHOP}</span>
        <Nav label="Main" items={items} />
        {props.signedIn && (
          <Form action="/sign-out">
            <Button look="plain">Sign out</Button>
          </Form>
        )}
      </header>
      <main class={props.narrow ? 'tl-main tl-narrow' : 'tl-main'}>{props.children}</main>
    </Document>
  );
}

export const Storefront = ({ announcement }: { announcement: string }) => (
  <>
    <h1>Loose-leaf tea</h1>
    {announcement && <Notice tone="info">{announcement}</Notice>}
    <div class="tl-columns">
      {TEAS.map(([name, notes]) => (
        <Card key={name} title={name}>
          <Hint>{notes}</Hint>
        </Card>
      ))}
    </div>
  </>
);

export const SignIn = ({ next, failed }: { next: string; failed: boolean }) => (
  <Card>
    <h1>Sign in</h1>
    {failed && <Notice tone="bad">The email address or password is wrong.</Notice>}
    <Form action="/sign-in" hidden={{ next }}>
      <Field name="email" label="Email" type="email" autocomplete="username" required />
      <Field name="password" label="Password" type="password" autocomplete="current-password" required />
      <Button>Sign in</Button>
    </Form>
  </Card>
);

export const AdminArea = (props: { name: string; announcement: string; grantPath?: string }) => (
  <>
    <div>
      <h1>Admin</h1>
      <Hint>Signed in as {props.name}</Hint>
    </div>
    {props.grantPath && (
      <Card title="Need help with Acme Widgets?">
        <p>Let their support team in for a while, without sharing your password.</p>
        <Link to={props.grantPath} button="primary">
          Support access
        </Link>
      </Card>
    )}
    <Card title="Orders">
      <Table
        columns={['Order', 'Items', 'Total', 'Status']}
        rows={ORDERS.map(([order, items, total, status]) => [
          order,
          items,
          total,
          <Badge tone={status === 'Shipped' ? 'good' : 'bad'}>{status}</Badge>,
        ])}
        empty=""
      />
    </Card>
    <Card title="Storefront">
      <Form action="/admin/announcement">
        <div class="tl-inline">
          <Field name="announcement" label="Announcement" value={props.announcement} maxLength={200} />
          <Button look="plain">Save</Button>
        </div>
      </Form>
    </Card>
  </>
);
