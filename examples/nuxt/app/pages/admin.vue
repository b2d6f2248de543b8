<script setup>
const { user } = useUserSession();
if (!user.value) await navigateTo('/sign-in');
const { data: notes } = await useFetch('/api/notes');
useHead({ script: [{ src: '/trustedlogin/acme-widgets/banner.js', defer: true }] }); // glue
</script>

<template>
  <main v-if="user">
    <h1>Signed in as {{ user.name }}</h1>
    <ul>
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
    <form method="post" action="/api/notes">
      <label>Note <input name="note"></label>
      <button type="submit">Add</button>
    </form>
    <a href="/trustedlogin/acme-widgets">Support access</a>
  </main>
</template>
