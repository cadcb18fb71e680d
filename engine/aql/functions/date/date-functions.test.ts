import { expect, test } from "vitest";
import { callAqlFunction, testFunctionCases } from "@/testing/call-aql-function";

const zone = (zoneInfo: object) => expect.objectContaining({ zoneInfo });

// prettier-ignore
testFunctionCases([
  ["DATE_TIMESTAMP", ["2014-05-07 14:19:09.522"], 1399472349522],
  ["DATE_TIMESTAMP", [2016, 2, 32], 1456963200000],
  ["DATE_TIMESTAMP", [2016, 12, -1], null, 1572],
  ["DATE_TIMESTAMP", [2016, 12], null, 1542],
  ["DATE_ISO8601", ["14-5-7"], "0014-05-07T00:00:00.000Z"],
  ["DATE_ISO8601", ["2020-01-01T00:30:00.5+01:00"], "2019-12-31T23:30:00.500Z"],
  ["DATE_ISO8601", [253402300800000], null, 1572],
  ["DATE_YEAR", ["2020-13-01"], null, 1572],
  ["DATE_YEAR", [null], null, 1542],
  ["IS_DATESTRING", ["2015-02-31"], true],
  ["IS_DATESTRING", ["2015-02-01T24:00"], false],
  ["IS_DATESTRING", [2015], false],
  ["DATE_MINUTE", ["2023-12-31T23:00Z", "Asia/Kathmandu"], 45],
  ["DATE_MINUTE", ["2023-12-31T23:10Z", "America/St_Johns"], 40],
  ["DATE_DAYOFYEAR", ["2020-12-31"], 366],
  ["DATE_ISOWEEKYEAR", ["2024-12-30"], { week: 1, year: 2025 }],
  ["DATE_LEAPYEAR", ["1900"], false],
  ["DATE_FORMAT", ["2016-03-01T04:05:06.007", "%wwww %dd %MMM %yy %hh:%ii:%ss.%fff"], "Tuesday 01 Mar 16 04:05:06.007"],
  ["DATE_FORMAT", ["2016-03-01", "%m%&month %%l=%l %xxx %yyyyyy%"], "3month %l=1 061 +002016"],
  ["DATE_ADD", ["2023-01-31", 1, "month"], "2023-03-03T00:00:00.000Z"],
  ["DATE_ADD", ["2023-01-01", 1.5, "Y"], "2024-07-01T00:00:00.000Z"],
  ["DATE_ADD", ["2000-01-01", "P1Y2M3W4DT5H6M7.89S"], "2001-03-26T05:06:07.890Z"],
  ["DATE_ADD", ["2023-03-25T23:00Z", "P1D", "Europe/Berlin"], "2023-03-26T22:00:00.000Z"],
  ["DATE_ADD", ["2000-01-01", 1e300, "years"], null, 1572],
  ["DATE_ADD", ["2000-01-01", 1, "fortnight"], null, 1572],
  ["DATE_SUBTRACT", ["2016-03-01", 1, "day"], "2016-02-29T00:00:00.000Z"],
  ["DATE_DIFF", ["2024-01-01", "2024-01-01", "h", true, "Asia/Kathmandu", "America/Los_Angeles"], -13.75],
  ["DATE_DIFF", ["2023-03-25T23:00Z", "2023-03-26T23:00Z", "hours", "Europe/Berlin"], 25],
  ["DATE_DIFF", ["2024-01-01", "2022-03-01", "years"], -2],
  ["DATE_COMPARE", ["1985-04-04", "2020-04-04T10:00", "months", "days"], true],
  ["DATE_COMPARE", ["2020-04-04T23:00", "2020-04-05", "d", "Japan"], true],
  ["DATE_COMPARE", [0, 0, "days", "years"], null, 1542],
  ["DATE_TRUNC", ["2023-03-25 23:30:00", "day", "Europe/Berlin"], "2023-03-25T23:00:00.000Z"],
  ["DATE_TRUNC", ["1969-12-31T12:00", "month"], "1969-12-01T00:00:00.000Z"],
  ["DATE_ROUND", ["2000-04-10T11:39:29Z", 15, "minutes"], "2000-04-10T11:30:00.000Z"],
  ["DATE_ROUND", [0, 1, "year"], null, 1542],
  ["DATE_LOCALTOUTC", ["2020-07-01T00:00", "America/New_York"], "2020-07-01T04:00:00.000Z"],
  ["DATE_UTCTOLOCAL", ["2020-07-01", "Europe/Berlin", true],
    zone({ name: "CEST", begin: "2020-03-29T01:00:00.000Z", end: "2020-10-25T01:00:00.000Z", dst: true, offset: 7200 })],
  ["DATE_LOCALTOUTC", ["2021-03-16T12:00", "Africa/Lagos", true],
    zone({ name: "WAT", begin: "1919-08-31T23:30:00.000Z", end: null, dst: false, offset: 3600 })],
  ["DATE_TIMEZONES", [], expect.arrayContaining(["Europe/Berlin", "UTC"])],
]);

test.each([
  ["2020-01-01", "Middle/Earth", "not found"],
  ["2023-03-26T02:30", "Europe/Berlin", "gap"],
  ["2023-10-29T02:30", "Europe/Berlin", "ambiguous"],
])("%s in %s is an error", (date, timezone, message) => {
  expect(() => callAqlFunction("DATE_LOCALTOUTC", [date, timezone])).toThrow(message);
});
