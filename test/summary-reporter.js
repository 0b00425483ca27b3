/** Ends a run with the reason for each skipped test, and one plain line of totals. */
export default class SummaryReporter {
  onTestRunEnd(modules, unhandledErrors) {
    const totals = { passed: 0, failed: unhandledErrors.length, skipped: 0 };
    for (const module of modules) {
      // A file that cannot be imported, or a suite whose set-up throws, fails without any failed test.
      for (const suite of [module, ...module.children.allSuites()]) if (suite.errors().length > 0) totals.failed++;
      for (const test of module.children.allTests()) {
        const { state, note } = test.result();
        totals[state === "pending" ? "skipped" : state]++;
        if (note) console.log(`Skipped "${test.fullName}": ${note}`);
      }
    }
    console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
  }
}
