import { testCases } from "../support/cases.ts";

testCases(2, 4);
