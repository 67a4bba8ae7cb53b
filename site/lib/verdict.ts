export interface CheckResult {
  passed: boolean;
  text: string;
}

export interface Verdict {
  /** Whether every check ran, and passed. */
  solved: boolean;
  checks: CheckResult[];
}

/** Reads what `site/examples/verify.ts` printed, after whatever the reader's own code did. */
export function readVerdict(output: string): Verdict {
  const [, report = ''] = /^Checks:\n((?:[✓✗] .*\n?)+)/mu.exec(output) ?? [];
  const checks = report
    .split('\n')
    .filter(Boolean)
    .map((line) => ({ passed: line.startsWith('✓'), text: line.slice(2) }));
  return { solved: checks.length > 0 && checks.every(({ passed }) => passed), checks };
}
