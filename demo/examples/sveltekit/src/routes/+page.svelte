<script lang="ts">
  import 'csv-importer-element/svelte';
  import type { Row, Schema } from 'csv-importer-element';

  const schema: Schema = $state({ fields: [{ key: 'name', required: true }, { key: 'city' }] });
  // A chunk can come again after a failure. Kept by its id, its rows count once.
  const chunks: Record<string, Row[]> = $state({});
  const contacts = $derived(Object.values(chunks).flat());
  let step = $state('upload');
</script>

<csv-importer
  {schema}
  invalid-rows="exclude"
  onimport-step={(event) => (step = event.detail.step)}
  send={(chunk) => void (chunks[chunk.id] = chunk.rows)}
></csv-importer>
<p>Step: <output>{step}</output></p>
<ul id="contacts">
  {#each contacts as { name, city }}
    <li>{name}, {city}</li>
  {/each}
</ul>
