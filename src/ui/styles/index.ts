import { upload } from '../steps/upload/upload.styles.js';
import { widgets } from '../widgets/widgets.styles.js';
import { base } from './base.styles.js';
import { frame } from './frame.styles.js';
import { theme } from './theme.styles.js';
import { topLine } from './top-line.styles.js';

/** The later steps bring their own; see app.ts. */
export const styles = [theme, base, widgets, frame, topLine, upload];
