// Runs in the editor: support's banner, and a menu item that opens the grant page for an admin.
document.head.appendChild(document.createElement('script')).src = 'trustedlogin/acme-widgets/banner.js';
const onselect = () => $.post('trustedlogin/acme-widgets/open').then(({ url }) => location.assign(url));
const item = { id: 'support', label: 'Support access', onselect };
RED.events.on('flows:loaded', () => RED.menu.addItem('red-ui-header-button-sidemenu', item));
