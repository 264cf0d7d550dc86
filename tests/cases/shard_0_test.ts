import { testCases } from "../support/cases.ts";

testCases(0, 4);
