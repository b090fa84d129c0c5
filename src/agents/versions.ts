/** The CLIs that the adapters are tested against: each one's npm package, version and usual key. */
export const AGENT_CLIS = {
  claude: { title: 'Claude Code', package: '@anthropic-ai/claude-code', version: '2.1.353', key: 'ANTHROPIC_API_KEY' },
  codex: { title: 'Codex', package: '@openai/codex', version: '0.177.3', key: 'OPENAI_API_KEY' },
  opencode: { title: 'OpenCode', package: 'opencode-ai', version: '1.19.5', key: 'ANTHROPIC_API_KEY' },
} as const;
