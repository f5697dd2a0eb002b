import type { Messages } from './message.js';

const messages: Messages = {};

export default messages;
