<template>
  <main>
    <form method="post" action="/api/sign-in">
      <label>Password <input name="password" type="password"></label>
      <button type="submit">Sign in</button>
    </form>
  </main>
</template>
