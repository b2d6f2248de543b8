import { support } from '../../../support.js';

export default function SupportAccess() {
  return <support.Panel returnTo="/admin/support" />;
}
