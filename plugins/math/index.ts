import { definePlugin, hook, param } from "mortise";
import { integer, number, numbers, string } from "./schemas.ts";

export default definePlugin({
  defines: {
    add: hook.first({
      description: "Adds two numbers",
      params: [param("a", number), param("b", number)],
      returns: number,
      default: (a, b) => a + b,
      examples: [{ args: [5, 6], result: 11 }],
    }),
    divide: hook.first({
      description: "Divides one number by another",
      params: [param("dividend", number), param("divisor", number)],
      returns: number,
      default(dividend, divisor) {
        if (divisor === 0) throw new RangeError("cannot divide by zero");
        return dividend / divisor;
      },
      examples: [{ args: [9, 2], result: 4.5 }],
    }),
    sum: hook.first({
      description: "Adds up a list",
      params: [param("values", numbers)],
      returns: number,
      default: (values) => values.reduce((total, value) => total + value, 0),
      examples: [{ args: [[1, 2, 3]], result: 6 }],
    }),
    format: hook.first({
      description: "Writes a number with a fixed count of decimals, and a unit",
      params: [param("value", number), param("decimals", integer(0, 20)), param("unit", string)],
      returns: string,
      default: (value, decimals, unit) => `${value.toFixed(decimals)} ${unit}`.trimEnd(),
      examples: [{ args: [3.14159, 2, "m"], result: "3.14 m" }],
    }),
    factorise: hook.first({
      description: "Gives a number's prime factors",
      // Async, so that an override can hand the work to a worker or a service.
      async: true,
      params: [param("n", integer(1, Number.MAX_SAFE_INTEGER))],
      returns: numbers,
      default: primeFactors,
      examples: [{ args: [360], result: [2, 2, 2, 3, 3, 5] }],
    }),
  },
});

function primeFactors(n: number): number[] {
  const factors: number[] = [];
  let rest = n;
  for (let factor = 2; factor * factor <= rest; factor++) {
    for (; rest % factor === 0; rest /= factor) factors.push(factor);
  }
  return rest > 1 ? [...factors, rest] : factors;
}
