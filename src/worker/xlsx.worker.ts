import { xlsxOr } from '../engine/read/workbook/xlsx/open.js';
import { serve } from './serve.js';
import { workerNeeded } from './workbook-needed.js';

serve(xlsxOr(() => Promise.reject(workerNeeded('workbook'))));
