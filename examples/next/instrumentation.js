export const register = () => process.env.NEXT_RUNTIME === 'nodejs' && import('./support.js');
