// The image's health check. With no PORT it tries both services' default ports, since either may be running.
const given = /\d+/.exec(process.env.PORT ?? '');

const isReady = (port) =>
  fetch(`http://127.0.0.1:${port}/readyz`).then(
    ({ ok }) => ok,
    () => false,
  );

process.exit((await Promise.all((given ?? [4000, 4001]).map(isReady))).includes(true) ? 0 : 1);
