import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
var AGENT_CLIS={claude:{title:"Claude Code",package:"@anthropic-ai/claude-code",version:"2.1.353",key:"ANTHROPIC_API_KEY"},codex:{title:"Codex",package:"@openai/codex",version:"0.177.3",key:"OPENAI_AP\
I_KEY"},opencode:{title:"OpenCode",package:"opencode-ai",version:"1.19.5",key:"ANTHROPIC_API_KEY"}};export{AGENT_CLIS};
