<script setup>
import { useService } from "@tenon/vue";
import { Greeting } from "./services/greeting.js";

const greeting = useService(Greeting);
</script>

<template>
  <p>{{ greeting.text }}</p>
</template>
