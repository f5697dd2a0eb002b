import { base } from './base.styles.js';
import { frame } from './frame.styles.js';
import { grid } from './grid/grid.styles.js';
import { header } from './steps/header.styles.js';
import { map } from './steps/map.styles.js';
import { review } from './steps/review.styles.js';
import { upload } from './steps/upload.styles.js';
import { widgets } from './widgets/widgets.styles.js';

export const styles = [base, widgets, frame, upload, header, map, review, grid];
