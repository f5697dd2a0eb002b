import { openWorkbook } from '../engine/read/workbook/parsed-book.js';
import { xlsxOr } from '../engine/read/workbook/xlsx/open.js';
import { serve } from './serve.js';

serve(xlsxOr(openWorkbook));
