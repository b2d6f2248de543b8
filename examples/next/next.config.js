export default {
  output: process.env.STANDALONE ? 'standalone' : undefined,
  // For standalone output on SQLite. The path is that of your node_modules, from this folder.
  outputFileTracingIncludes: { '/*': ['../node_modules/{libsql,@libsql,@neon-rs,detect-libc}/**'] }, // glue
};
