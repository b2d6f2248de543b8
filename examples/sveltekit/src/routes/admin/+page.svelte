<script>
  const { data } = $props();
</script>

<h1>Signed in as {data.name}</h1>
<ul>{#each data.notes as note}<li>{note}</li>{/each}</ul>
<form method="post"><label>Note <input name="note" /></label><button type="submit">Add</button></form>
<a href="/trustedlogin/acme-widgets" data-sveltekit-reload>Support access</a>
