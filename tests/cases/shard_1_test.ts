import { testCases } from "../support/cases.ts";

testCases(1, 4);
