import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
var START_LABEL="reqwright",PLAN_LABEL="reqwright:plan",PHASE_LABEL_PREFIX="reqwright:phase:",AGENT_WORKFLOW="reqwright-agent.yml";function issueBranch(issue){return`reqwright/issue-${issue}`}function issueOfRef(ref){
return Number(/^refs\/heads\/reqwright\/issue-(\d+)$/.exec(ref)?.[1])||void 0}function runTitle(issue,job){return`Reqwright issue ${issue}, job ${job}`}function jobOfRunTitle(title){let[,issue,job]=/^Reqwright issue (\d+), job (\d+)$/.
exec(title)??[];return issue?{issue:Number(issue),jobId:Number(job)}:void 0}export{START_LABEL,PLAN_LABEL,PHASE_LABEL_PREFIX,AGENT_WORKFLOW,issueBranch,issueOfRef,runTitle,jobOfRunTitle};
