/** Single letters count only as capitals, since `5 h` and `5 s` are lengths of time. */
const MARK = String.raw`([Dd][RrBb]|[Cc][Rr]|[DCSH])\.?`;
const BEFORE = new RegExp(String.raw`^${MARK}(?:\s|(?=\d))`);
const AFTER = new RegExp(String.raw`(?:\s|(?<=[\d)]))\(?${MARK}\)?$`);

/** An amount without the DR or CR, D or C, S or H (Soll, Haben) beside it, if it has one. */
export function takeDirection(text: string): { amount: string; mark: string; isDebit: boolean } | undefined {
  const match = AFTER.exec(text) ?? BEFORE.exec(text);
  if (!match) return undefined;
  const amount = text.slice(0, match.index) + text.slice(match.index + match[0].length);
  return { amount: amount.trim(), mark: match[1], isDebit: /^[ds]/i.test(match[1]) };
}
