import type { Vocabulary } from './concept.js';
import { general } from './general.js';
import { money } from './money.js';
import { people } from './people.js';
import { places } from './places.js';
import { trade } from './trade.js';
import { work } from './work.js';

export const VOCABULARY: Vocabulary = { ...general, ...people, ...places, ...trade, ...money, ...work };

/** Qualifiers of which a name can have only one: billing is not shipping. */
export const OPPOSITES = [
  ['billing', 'shipping'],
  ['home', 'work'],
  ['home', 'company'],
  ['first', 'second'],
  ['start', 'end'],
  ['net', 'gross'],
  ['annual', 'month'],
  ['short', 'long'],
];

/** What a table lists, and the concepts that give it away. There, a bare "Name" or "ID" is the subject's. */
export const SUBJECTS = {
  employee: 'employee employeeId hireDate leaveDate salary manager department',
  student: 'student studentId enrollment school class schoolYear mark major relative',
  product: 'sku productName price cost stock brand barcode weight image',
  order: 'orderId orderDate shippingCost total paymentMethod customerName',
  transaction: 'transactionId payee debit credit balance amount',
  company: 'industry taxId website',
  person: 'firstName lastName fullName birth gender jobTitle email mobile company',
};
