import { serve } from './serve.js';
import { workerNeeded } from './workbook-needed.js';

serve((_, container) => Promise.reject(workerNeeded(container === 'zip' ? 'xlsx' : 'workbook')));
