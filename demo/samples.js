const FIRST = ['Ada', 'Amir', 'Chen', 'Elena', 'Femi', 'José', 'Lena', 'Noah', 'Priya', 'Zoë'];
const LAST = ['Baker', 'Costa', 'Gupta', 'Ito', 'Khan', 'Müller', 'Novak', 'Okafor', 'Rossi'];
const PLANS = ['free', 'pro', 'team', 'enterprise'];
const ROWS_AT_A_TIME = 10_000;

function contact(number) {
  const day = `2024-0${1 + (number % 9)}-${10 + (number % 19)}`;
  const email = `contact${number}@example${number % 997 === 0 ? ',' : '.'}com`;
  const amount = number % 1499 === 0 ? 'ask me' : (number % 90_000) / 100;
  return [FIRST[number % 10], LAST[number % 9], email, day, amount, PLANS[number % 4]].join();
}

/** Made a piece at a time, so that the page stays alive and the importer shows its progress. */
function millionRows() {
  let made = 0;
  const pieces = new ReadableStream({
    start: (stream) => stream.enqueue('First name,Last name,E-mail,Signup date,Amount,Plan\n'),
    async pull(stream) {
      await new Promise((resolve) => setTimeout(resolve));
      stream.enqueue(Array.from({ length: ROWS_AT_A_TIME }, () => `${contact(++made)}\n`).join(''));
      if (made === 1_000_000) stream.close();
    },
  });
  const headers = { 'content-disposition': 'attachment; filename=million.csv' };
  return new Response(pieces.pipeThrough(new TextEncoderStream()), { headers });
}

/** Each gives something that `load` takes. */
export const samples = {
  clean: () => new URL('./samples/clean.csv?no-inline', import.meta.url),
  messy: () => new URL('./samples/messy.csv?no-inline', import.meta.url),
  workbook: () => new URL('./samples/report.xlsx?no-inline', import.meta.url),
  next: () => new URL('./samples/next-month.csv?no-inline', import.meta.url),
  several: () => [samples.clean(), samples.next(), samples.workbook()],
  million: millionRows,
};
