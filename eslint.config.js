import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/', '.build/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Text must stay text.' }],
    },
  },
];
