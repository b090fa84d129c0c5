#!/usr/bin/env node
import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{AGENT_CLIS}from"./chunks/chunk-XEOL5PNB.js";import{agentCommandOption,agentOption,execute,rootOf}from"./chunks/chunk-XZZ455WQ.js";import"./chunks/chunk-DLSVBSJR.js";import{toJson}from"./chunks/chunk-ES2QFHOL.js";
import{COMMANDS,declare}from"./chunks/chunk-D7YLNUJE.js";import"./chunks/chunk-S4O4BJMK.js";import"./chunks/chunk-4S7QROBU.js";import"./chunks/chunk-LHNZPNDR.js";import{conclude}from"./chunks/chunk-7KUXBNEG.js";
import{CLAUDE_MD}from"./chunks/chunk-SJA2MXNO.js";import"./chunks/chunk-J4FQCWBX.js";import"./chunks/chunk-VSDTVZEJ.js";import"./chunks/chunk-TKJFCJNU.js";import{Command,CommanderError,InvalidArgumentError,
Option}from"./chunks/chunk-V3PTOSWK.js";import{agentName}from"./chunks/chunk-3CA3YW6J.js";import"./chunks/chunk-SVGYIMDI.js";import{AGENT_WORKFLOW,runTitle}from"./chunks/chunk-PPYS55LF.js";import{ACTION_REFERENCE,
VERSION}from"./chunks/chunk-4AYO2D2A.js";import"./chunks/chunk-HLRDPLJB.js";import"./chunks/chunk-2TRQ7KUG.js";import{template,templateFolder}from"./chunks/chunk-WOJRMP4F.js";import"./chunks/chunk-OOZXP472.js";
import"./chunks/chunk-ZEPX7XML.js";import"./chunks/chunk-EJZGV6AF.js";import"./chunks/chunk-XWAFAIQY.js";import"./chunks/chunk-O5ZD55OO.js";import"./chunks/chunk-5ZYQTSGJ.js";import"./chunks/chunk-AS35A6IX.js";
import{finding,topOf}from"./chunks/chunk-JCI56HTS.js";import"./chunks/chunk-HRI37VVH.js";import"./chunks/chunk-EY4U6QF6.js";import"./chunks/chunk-5KM3QZRP.js";import{basename}from"node:path";var help_txt_default={0:function(container,depth0,helpers,partials,data){var stack1;return"  reqwright "+((stack1=container.lambda(depth0,depth0))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return`
Examples:
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"examples"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.
noop,data,loc:{start:{line:3,column:0},end:{line:5,column:9}}}))!=null?stack1:"")+`
Exit codes: 0 done, warnings allowed; 1 an error finding or a refusal; 2 wrong usage.
`},useData:!0};var init_default={"CLAUDE.md":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Context
- This file lists the project's applications and modules. Reqwright keeps each application's PRD.md and BUG.md in step with it.
- Replace the examples below with your own, then run \`reqwright sync\` or open a pull request.

# Project Detail
- Project Name: `+((stack1=(lookupProperty(helpers,"markdown")||depth0&&lookupProperty(depth0,"markdown")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"project"):depth0,{name:"markdown",hash:{},data,loc:{start:{line:6,column:16},end:{line:6,column:36}}}))!=null?stack1:"")+`

# Supporting 3rd Party Applications

## Main Database
- A PostgreSQL database.

# External Services
- None yet.

# Custom Applications

## Web App
- What this application is for, and who uses it.
- Technology stack: Spring Boot, JTE, htmx
- Depends on:
  - Main Database

# Modules

## System Module

### Authentication
- Signing in and out.

## Business Module

### Dashboard
- What people see first.

# Folder structure
- Each custom application has a folder at the root of the repository.
  - context: its PRD.md and BUG.md.
`},useData:!0},"agent-workflow.yml":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"      - run: npm install --global "+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?
lookupProperty(stack1,"package"):stack1,depth0))!=null?stack1:"")+"@"+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"cli"):depth0)!=null?lookupProperty(stack1,"version"):stack1,depth0))!=
null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`        env:
`+((stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"keys"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.
noop,data,loc:{start:{line:49,column:0},end:{line:51,column:9}}}))!=null?stack1:"")},2:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda;return"          "+((stack1=alias1(
depth0,depth0))!=null?stack1:"")+": ${{ secrets."+((stack1=alias1(depth0,depth0))!=null?stack1:"")+` }}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="function",lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`name: Reqwright agent
run-name: `+((stack1=(helper=(helper=lookupProperty(helpers,"runTitle")||(depth0!=null?lookupProperty(depth0,"runTitle"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"r\
unTitle",hash:{},data,loc:{start:{line:2,column:10},end:{line:2,column:22}}}):helper))!=null?stack1:"")+`
on:
  workflow_dispatch:
    inputs:
      issue:
        description: The issue's number
        required: true
      job:
        description: The job that Reqwright asked for
        required: true
      resume:
        description: The run that holds the finished tasks
        required: false
permissions: {}
concurrency:
  group: reqwright-agent-\${{ inputs.issue }}-\${{ inputs.job }}
jobs:
  # Has the model key, and a token that can only read.
  work:
    runs-on: ubuntu-latest
    timeout-minutes: 300
    permissions:
      actions: read
      contents: read
      issues: read
    steps:
      - uses: actions/checkout@v6
        with:
          ref: reqwright/issue-\${{ inputs.issue }}
          persist-credentials: false
      - if: inputs.resume != ''
        uses: actions/download-artifact@v7
        continue-on-error: true
        with:
          name: reqwright
          path: \${{ runner.temp }}/reqwright
          run-id: \${{ inputs.resume }}
          github-token: \${{ github.token }}
      # Set up whatever else your project's checks need here.
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"cli"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:41,column:0},
end:{line:43,column:7}}}))!=null?stack1:"")+"      - uses: "+((stack1=(helper=(helper=lookupProperty(helpers,"action")||(depth0!=null?lookupProperty(depth0,"action"):depth0))!=null?helper:alias2,typeof helper===
alias3?helper.call(alias1,{name:"action",hash:{},data,loc:{start:{line:44,column:14},end:{line:44,column:24}}}):helper))!=null?stack1:"")+`
        with:
          step: work
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"keys"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:47,
column:0},end:{line:52,column:7}}}))!=null?stack1:"")+`      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: reqwright
          path: \${{ runner.temp }}/reqwright
          retention-days: 14
          overwrite: true

  # Can write, and runs no agent and no code of the project's.
  publish:
    needs: work
    if: always()
    runs-on: ubuntu-latest
    permissions:
      actions: write
      contents: write
      issues: write
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v7
        continue-on-error: true
        with:
          name: reqwright
          path: \${{ runner.temp }}/reqwright
      - uses: `+((stack1=(helper=(helper=lookupProperty(helpers,"action")||(depth0!=null?lookupProperty(depth0,"action"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"a\
ction",hash:{},data,loc:{start:{line:77,column:14},end:{line:77,column:24}}}):helper))!=null?stack1:"")+`
        with:
          step: publish
          conclusion: \${{ needs.work.result }}
`},useData:!0},"issues-workflow.yml":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`# Not needed where the Reqwright app is installed.
name: Reqwright issues
on:
  issues:
    types: [labeled, closed]
  issue_comment:
    types: [created]
  push:
    branches: ['reqwright/issue-*']
  workflow_run:
    workflows: [Reqwright agent]
    types: [completed]
jobs:
  issue:
    if: >-
      github.event_name == 'push'
      || (github.event_name == 'workflow_run' && github.event.workflow_run.conclusion != 'success')
      || (!github.event.issue.pull_request && contains(toJSON(github.event.issue.labels.*.name), '"reqwright'))
    runs-on: ubuntu-latest
    permissions:
      actions: write
      contents: write
      issues: write
      pull-requests: write
    concurrency:
      group: reqwright-issue-\${{ github.event.issue.number || github.run_id }}
      queue: max
    steps:
      - uses: `+((stack1=(helper=(helper=lookupProperty(helpers,"action")||(depth0!=null?lookupProperty(depth0,"action"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(depth0??(container.nullContext||{}),{name:"action",hash:{},data,loc:{start:{line:29,column:14},end:{line:29,column:24}}}):helper))!=null?stack1:"")+`
`},useData:!0},"workflow.yml":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`name: Reqwright
on:
  pull_request:
  issue_comment:
    types: [created]
jobs:
  requirements:
    if: github.event_name == 'pull_request' || (github.event.issue.pull_request && contains(github.event.comment.body, '/'))
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      statuses: write
    concurrency:
      group: reqwright-\${{ github.event.pull_request.number || github.event.issue.number }}
      queue: max
    steps:
      - uses: `+((stack1=(helper=(helper=lookupProperty(helpers,"action")||(depth0!=null?lookupProperty(depth0,"action"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="function"?helper.
call(depth0??(container.nullContext||{}),{name:"action",hash:{},data,loc:{start:{line:18,column:14},end:{line:18,column:24}}}):helper))!=null?stack1:"")+`
`},useData:!0}};var templates=templateFolder(init_default);async function init(context,options){let{snapshot,config}=context,workflow=(name,source,data={})=>({folder:".github/workflows",names:[name,name.replace(/\.yml$/,
".yaml")],text:templates.render(source,{action:ACTION_REFERENCE,...data})}),files=[workflow("reqwright.yml","workflow.yml"),workflow("reqwright-issues.yml","issues-workflow.yml"),workflow(AGENT_WORKFLOW,
"agent-workflow.yml",agentView(config)),{folder:".",names:[CLAUDE_MD],text:templates.render("CLAUDE.md",options)}],findings=[],changes=[];for(let{folder,names,text}of files){let existing=(await Promise.
all(names.map(name=>snapshot.find(folder,name)))).find(Boolean),path=`${folder}/${names[0]}`,location=await snapshot.locate(path);existing?findings.push(finding("FILE_EXISTS",topOf(existing),"This fil\
e exists, so it was kept. Delete it first if you want a new one.")):location.kind==="barred"?findings.push(finding("UNSAFE_PATH",topOf(path),`This path ${location.reason}. Make ${folder} a plain folde\
r.`)):changes.push({path:location.path,kind:"create",after:Buffer.from(text)})}return conclude(context,{findings,changes,details:{}})}function agentView({agent}){let name=agent?agentName(agent):"claud\
e",cli=name==="command"?void 0:AGENT_CLIS[name],input=key=>`\${{ inputs.${key} }}`;return{cli,keys:[...new Set([...cli?[cli.key]:[],...agent?.env??[]])],runTitle:runTitle(input("issue"),input("job"))}}var DEFAULT_SPEC="prd/SPEC.md",helpFooter=template(help_txt_default),actions=()=>import("./chunks/spec-command-actions-ON4QYVXU.js");function addSpecCommand(program,host,onExit){let spec=program.command("spec").description(
"write, revise, deepen or check a feature spec"),create=spec.command("new").summary("turn a request into a spec").argument("[request...]","the request, in words or Markdown").option("--from <file>","r\
ead the request from a file").option("--title <text>","the feature's name (default: the request's heading or first sentence)").addOption(new Option("--issue <number>","write to prd/<number>-<slug>/SPE\
C.md").argParser(issueNumber)).option("--out <file>",`where to write (default: ${DEFAULT_SPEC})`).option("--problem <text>","the problem that it solves",collect).option("--boundary <text>","what it ma\
y or may not change; may be repeated",collect).option("--non-goal <text>","what it leaves out; may be repeated",collect).option("--constraint <text>","what it must respect; may be repeated",collect).option(
"--answer <text>","the answer to a question, in the order asked; may be repeated",collect).option("--no-questions","ask nothing, and leave the gaps as open questions").option("--force","replace a spec\
 that is there");define(create,host,onExit,{description:"Asks one question at a time in a terminal, then writes the spec. In a script, an agent's question ends the command with exit code 1: run it aga\
in with --answer. Without an agent, the spec is assembled from the request's own sections.",examples:['spec new "Export orders as CSV" --non-goal "No Excel files"',"spec new --from request.md --agent \
claude"],writes:!0,invoke:async(words,options)=>(await actions()).newSpec(host,words.join(" "),options)});let revise=spec.command("revise").summary("change a spec as the feedback asks").argument("[fil\
e]",`the spec (default: ${DEFAULT_SPEC})`).argument("[feedback...]","what to change").option("--feedback <text>","the same, as an option");define(revise,host,onExit,{description:'Classifies the change\
, lists the sections that it touches and its compatibility, and keeps the numbering. Without an agent, "Section: text" adds to a section, "Replace Section: text" replaces it, and other feedback become\
s an open question.',examples:['spec revise prd/SPEC.md "Non-goals: No scheduled exports"'],writes:!0,invoke:async(words,options)=>{let namesFile=options.feedback!==void 0||/^\S+\.(?:md|markdown|txt)$/i.
test(words[0]??""),[file=DEFAULT_SPEC,...rest]=namesFile?words:[DEFAULT_SPEC,...words],feedback=[...rest,options.feedback??""].join(" ").trim();if(feedback==="")throw new InvalidArgumentError("Say wha\
t to change, after the name of the file.");return(await actions()).revise(host,file,feedback,options)}});let withFile=(name,summary)=>spec.command(name).summary(summary).argument("[file]",`the spec (d\
efault: ${DEFAULT_SPEC})`);define(withFile("deepen",'close the gaps that "spec check" finds'),host,onExit,{description:'Sends the findings of "spec check" to the agent, twice at most. Without an agent\
, they become open questions.',examples:["spec deepen --agent claude"],writes:!0,invoke:async([file=DEFAULT_SPEC],options)=>(await actions()).deepen(host,file,options)}),define(withFile("check","repor\
t a spec's gaps, and write nothing"),host,onExit,{description:'Reports settings without a type or default, states without transitions or guards, entities without an identifier, errors without behaviou\
r, vague "supports X", and missing non-goals or verification. It uses no agent.',examples:["spec check prd/SPEC.md --json"],writes:!1,invoke:async([file=DEFAULT_SPEC],options)=>(await actions()).check(
host,file,options)})}function define(command,host,onExit,{description,examples,writes,invoke}){command.description(description).addHelpText("after",helpFooter({examples})),writes&&command.addOption(agentOption()).
addOption(agentCommandOption()).option("--dry-run","show the changes as a diff, and write nothing; an agent still runs"),command.action(async()=>{let options=command.optsWithGlobals();try{onExit(await execute(
host,await invoke(command.args,options),writes,options))}catch(error){throw error instanceof InvalidArgumentError&&command.error(`error: ${error.message}`),error}})}function collect(value,earlier=[]){
return[...earlier,value]}function issueNumber(written){if(!/^#?[1-9]\d{0,9}$/.test(written))throw new InvalidArgumentError("Give a whole number.");return Number(written.replace("#",""))}var DEFAULT_PLAN="prd/PLAN.md",actions2=()=>import("./chunks/plan-command-actions-XZUPXAAO.js");function addPlanCommand(program,host,onExit){let plan=program.command("plan").description("turn a spec into task cards, \
or check them"),create=plan.command("new").summary("write the task cards for a spec").argument("[spec]",`the spec (default: ${DEFAULT_SPEC})`).option("--out <file>","where to write (default: PLAN.md b\
eside the spec)").option("--replan",'plan again, and keep the tasks that "reqwright run" has finished').option("--feedback <text>","what to change; implies --replan").option("--finished <tasks>","more\
 tasks to keep, such as 1,2; implies --replan",taskNumbers).option("--force","replace a plan that is there, and keep nothing");define(create,host,onExit,{description:"Writes task cards with their tabl\
e, graph, critical path and waves. Without an agent, the cards come from the spec's task list.",examples:["plan new",'plan new prd/SPEC.md --agent claude --feedback "Split task 3"'],writes:!0,invoke:async([
spec=DEFAULT_SPEC],options)=>(await actions2()).newPlan(host,spec,options)});let check=plan.command("check").summary("report a plan's faults and order, and write nothing").argument("[file]",`the plan \
(default: ${DEFAULT_PLAN})`).option("--spec <file>","the spec to cover (default: the one that it links to, or SPEC.md beside it)");define(check,host,onExit,{description:"Reports cycles, unknown depend\
encies, overlapping files, breaches of the scoping rules, and criteria of the spec that no task covers. With --json it adds criticalPath and waves. It uses no agent.",examples:["plan check prd/PLAN.md\
 --json"],writes:!1,invoke:async([file=DEFAULT_PLAN],options)=>(await actions2()).checkPlan(host,file,options)})}function taskNumbers(written){if(!/^\d+(?:, ?\d+)*$/.test(written))throw new InvalidArgumentError(
"Give task numbers, such as 1,2.");return written.split(",").map(Number)}var RUN_EXAMPLES=["run prd/PLAN.md --dry-run","run prd/PLAN.md --agent claude",'run prd/PLAN.md --answer "3=Round half up."'];function addRunCommand(program,host,onExit){let command=program.command("r\
un").summary("have an agent do a plan's tasks, and verify the result").description("Runs each task in its own git worktree, verifies it and the combined result, and leaves the changes uncommitted. Run\
 it again to resume: finished tasks are kept.").argument("<plan>","the plan's file").addOption(agentOption()).addOption(agentCommandOption()).option("--answer <task=text>","answer a task's question; m\
ay be repeated",addAnswer).option("--partial","write the finished tasks even if another stopped or a check failed").option("--fresh","forget the progress of earlier runs").option("--dry-run","show wha\
t would run, and start nothing");return command.action(async plan=>{let{runLocally}=await import("./chunks/run-locally-GHOVCAWG.js");try{onExit(await runLocally(host,plan,command.optsWithGlobals()))}catch(error){
throw error instanceof InvalidArgumentError&&command.error(`error: ${error.message}`),error}})}function addAnswer(written,earlier={}){let[,task,text]=/^(\d+)=\s*(\S.*)$/s.exec(written)??[];if(!task||!text)
throw new InvalidArgumentError('Write it as TASK=TEXT, as in "3=Round half up."');return{...earlier,[Number(task)]:text}}import{fileURLToPath}from"node:url";function addServeCommand(program,host,onExit){let command=program.command("serve").summary("run the GitHub App").description("Receives webhooks as a GitHub App, and does the work for pull requests and\
 issues. Set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET in the environment or in .env. Unlike the other commands, it needs the installed dependencies.");return command.action(async()=>{let root=rootOf(host,
command.optsWithGlobals()),bundle=new URL("./app.js",import.meta.url);try{process.chdir(root)}catch{command.error(`error: ${root} is not a folder.`)}try{await(await import(bundle.href)).serve(host.printError)}catch(error){
if(!(error instanceof Error&&"code"in error&&error.code==="ERR_MODULE_NOT_FOUND"))throw error;let folder=fileURLToPath(new URL("..",bundle));host.printError(`The app's dependencies are missing. Run "n\
pm install --omit=dev" in ${folder}
${error.message}
`),onExit(1)}})}var WRONG_USAGE=2,helpFooter2=template(help_txt_default);async function runCli(words,host){let exitCode=0,program=createProgram(host,code=>{exitCode=code});try{return await program.parseAsync(words,{from:"\
user"}),exitCode}catch(error){if(!(error instanceof CommanderError))throw error;if(error.exitCode===0)return 0;let usage=error.code==="commander.help"?"Name a command.":error.message.replace(/^error: /,
"");return words.includes("--json")&&host.print(`${JSON.stringify(toJson(!1,[],[],{usage}),null,2)}
`),WRONG_USAGE}}function createProgram(host,onExit){let program=new Command("reqwright").description("Treats product requirements as source code: validates and tags them, compiles them into mockups an\
d specifications, and takes a feature from spec to verified code.").version(VERSION).option("--cwd <dir>","the project's root (default: the current folder)").option("--json","print one JSON object in \
place of the report").configureOutput({writeOut:host.print,writeErr:host.printError}).configureHelp({showGlobalOptions:!0,subcommandTerm:command=>command.name()}).showHelpAfterError("Add --help to see\
 the usage.").addHelpText("after",helpFooter2({examples:["init","sync --dry-run","check --json"]})).exitOverride();for(let definition of[initDefinition(host),...COMMANDS]){let{name,summary,description,
examples,writes,base}=definition,command=declare(definition,program.command(name).summary(summary).description(description));base&&command.option("--base <ref>",base),command.addHelpText("after",helpFooter2(
{examples:examples.map(example=>`${name} ${example}`.trim())})),command.action(async()=>{try{onExit(await execute(host,definition.invoke(command),writes,command.optsWithGlobals()))}catch(error){throw error instanceof
InvalidArgumentError&&command.error(`error: ${error.message}`),error}})}return addSpecCommand(program,host,onExit),addPlanCommand(program,host,onExit),addRunCommand(program,host,onExit).addHelpText("a\
fter",helpFooter2({examples:RUN_EXAMPLES})),addServeCommand(program,host,onExit).addHelpText("after",helpFooter2({examples:["serve"]})),program}function initDefinition(host){return{name:"init",summary:"\
write the workflow files and a starter CLAUDE.md",description:"Writes the workflows for pull requests, issues and agents into .github/workflows, and a starter CLAUDE.md where there is none. It overwri\
tes nothing.",examples:[""],writes:!0,grammar:command=>command,invoke:command=>context=>init(context,{project:basename(rootOf(host,command.optsWithGlobals()))})}}process.stdout.on("error",error=>{if(error.code!=="EPIPE")throw error});process.exitCode=await runCli(process.argv.slice(2),{cwd:process.cwd(),env:process.env,isTerminal:process.stdout.isTTY===!0,print:text=>process.
stdout.write(text),printError:text=>process.stderr.write(text)});
