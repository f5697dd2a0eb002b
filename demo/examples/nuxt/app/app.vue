<script setup lang="ts">
import 'csv-importer-element/vue';
import type { Row, Schema } from 'csv-importer-element';
import { computed, reactive, ref } from 'vue';

const schema = reactive<Schema>({ fields: [{ key: 'name', required: true }, { key: 'city' }] });
const step = ref('upload');
// A chunk can come again after a failure. Kept by its id, its rows count once.
const chunks = reactive<Record<string, Row[]>>({});
const contacts = computed(() => Object.values(chunks).flat());
</script>

<template>
  <csv-importer
    :schema.prop="schema"
    invalid-rows="exclude"
    @import-step="(event) => (step = event.detail.step)"
    :send.prop="(chunk) => void (chunks[chunk.id] = chunk.rows)"
  />
  <p>
    Step: <output>{{ step }}</output>
  </p>
  <ul id="contacts">
    <li v-for="({ name, city }, index) in contacts" :key="index">{{ name }}, {{ city }}</li>
  </ul>
</template>
