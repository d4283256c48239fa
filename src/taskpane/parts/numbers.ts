import { createContext, useContext } from "react";

export interface Numbers {
  /** A BCP 47 tag. */
  locale: string;
  amount: (value: number) => string;
  /** With the currency sign of the cost cells, if they have one. */
  money: (value: number) => string;
  /** Money with its plus or minus. */
  difference: (value: number) => string;
  /** "1 route", "1,200 routes". */
  count: (value: number, noun: string) => string;
  /** For the ticks of an axis: "1.25M". */
  short: (value: number) => string;
}

/** The sign in an Excel number format: `[$€-407]`, or a bare or quoted symbol. Padding such as `_€` is not one. */
function currencySign(excelFormat: string): string | undefined {
  const tagged = /\[\$([^\]-]+)/.exec(excelFormat);
  return tagged?.[1] ?? /\p{Lu}{0,2}\p{Sc}/u.exec(excelFormat.replace(/\[[^\]]*\]|[_*]./g, ""))?.[0];
}

/** Beyond these sizes, a row of zeros says less than an exponent. */
function isExtreme(value: number): boolean {
  return value !== 0 && (Math.abs(value) >= 1e18 || Math.abs(value) < 1e-7);
}

/** Fifteen digits are what Excel shows. They also keep dust out of sight. */
const DIGITS = 15;
const MAX_DECIMALS = 6;

/** Numbers as the user's locale writes them. */
export function createNumbers(locale: string, costFormat = ""): Numbers {
  const sign = currencySign(costFormat);

  function write(value: number, options: Intl.NumberFormatOptions = {}): string {
    const size = Math.abs(value);
    const digits: Intl.NumberFormatOptions = isExtreme(value)
      ? { notation: "scientific", maximumSignificantDigits: DIGITS }
      : size > 0 && size < 0.01
        ? { maximumSignificantDigits: MAX_DECIMALS }
        : { maximumFractionDigits: MAX_DECIMALS };
    const clean = Number.isSafeInteger(value) ? value + 0 : Number(value.toPrecision(DIGITS));
    return new Intl.NumberFormat(locale, { ...options, ...digits })
      .formatToParts(clean)
      .map((part) => (part.type === "currency" ? sign : part.value))
      .join("");
  }

  /** The euro only holds the place where the locale puts a currency sign. */
  function moneyStyle(value: number): Intl.NumberFormatOptions {
    if (!sign) return {};
    const cents = /\.00/.test(costFormat) || !Number.isInteger(value);
    return {
      style: "currency",
      currency: "EUR",
      currencyDisplay: "narrowSymbol",
      minimumFractionDigits: cents ? 2 : 0,
    };
  }

  return {
    locale,
    amount: (value) => write(value),
    money: (value) => write(value, moneyStyle(value)),
    difference: (value) => write(value, { ...moneyStyle(value), signDisplay: "exceptZero" }),
    count: (value, noun) => `${write(value)} ${noun}${value === 1 ? "" : "s"}`,
    short: (value) =>
      value.toLocaleString(locale, {
        notation: Math.abs(value) >= 1e15 || isExtreme(value) ? "scientific" : "compact",
        maximumSignificantDigits: 6,
      }),
  };
}

export const NumbersContext = createContext(createNumbers("en-US"));

export function useNumbers(): Numbers {
  return useContext(NumbersContext);
}
