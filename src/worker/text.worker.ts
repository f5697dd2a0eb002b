import { serve } from './serve.js';
import { WORKBOOK_NEEDED } from './workbook-needed.js';

serve(() => Promise.reject(Object.assign(new Error(), { name: WORKBOOK_NEEDED })));
