const shared = {
  transform: {
    "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  modulePathIgnorePatterns: ["<rootDir>/dist", "<rootDir>/build"],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/built/"],
    },
    // These run what `npm run build` made: the add-in in a browser, the command, the package.
    { ...shared, displayName: "built", testMatch: ["<rootDir>/test/built/**/*.test.ts"] },
  ],
};
