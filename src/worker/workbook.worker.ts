import { openWorkbook } from '../engine/read/workbook/sheetjs.js';
import { serve } from './serve.js';

serve(openWorkbook);
