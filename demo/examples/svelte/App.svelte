<script lang="ts">
  import 'csv-importer-element/svelte';
  import type { Row, Schema } from 'csv-importer-element';

  const schema: Schema = $state({ fields: [{ key: 'name', required: true }, { key: 'city' }] });
  const contacts: Row[] = $state([]);
  let step = $state('upload');
</script>

<csv-importer
  {schema}
  invalid-rows="exclude"
  onimport-step={(event) => (step = event.detail.step)}
  oncomplete={(event) => contacts.push(...event.detail.rows)}
></csv-importer>
<p>Step: <output>{step}</output></p>
<ul id="contacts">
  {#each contacts as { name, city }}
    <li>{name}, {city}</li>
  {/each}
</ul>
