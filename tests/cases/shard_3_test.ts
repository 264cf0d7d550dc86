import { testCases } from "../support/cases.ts";

testCases(3, 4);
