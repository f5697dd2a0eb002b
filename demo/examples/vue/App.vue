<script setup lang="ts">
import 'csv-importer-element/vue';
import type { Row, Schema } from 'csv-importer-element';
import { reactive, ref } from 'vue';

const schema = reactive<Schema>({ fields: [{ key: 'name', required: true }, { key: 'city' }] });
const step = ref('upload');
const contacts = ref<Row[]>([]);
</script>

<template>
  <csv-importer
    :schema="schema"
    invalid-rows="exclude"
    @import-step="(event) => (step = event.detail.step)"
    @complete="(event) => contacts.push(...event.detail.rows)"
  />
  <p>
    Step: <output>{{ step }}</output>
  </p>
  <ul id="contacts">
    <li v-for="({ name, city }, index) in contacts" :key="index">{{ name }}, {{ city }}</li>
  </ul>
</template>
