import { xlsxOr } from '../engine/read/workbook/xlsx/open.js';
import { serve } from './serve.js';
import { WORKBOOK_NEEDED } from './workbook-needed.js';

serve(xlsxOr(() => Promise.reject(Object.assign(new Error(), { name: WORKBOOK_NEEDED }))));
