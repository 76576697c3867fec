// The Terraform that all resources share: one root module in `.pipeline`, with its state kept by GitLab.
import { BUILD_FOLDER } from "../repository.js";

export const TERRAFORM_FILE = `${BUILD_FOLDER}/pipeline.tf`;

export const TERRAFORM = `terraform {
  backend "http" {}
}

variable "ci_registry" {
  type = string
}

variable "ci_registry_user" {
  type = string
}

variable "ci_registry_password" {
  type      = string
  sensitive = true
}
`;

const STATE = "${CI_API_V4_URL}/projects/${CI_PROJECT_ID}/terraform/state/pipeline";

/** A saved plan would hold the registry's password, which ends with its job, so `apply` plans for itself. */
export const TERRAFORM_JOBS = {
  ".terraform": {
    stage: "provision",
    image: { name: "hashicorp/terraform:1.11", entrypoint: [""] },
    resource_group: "terraform",
    variables: {
      CHECKPOINT_DISABLE: "1",
      TF_INPUT: "0",
      TF_HTTP_ADDRESS: STATE,
      TF_HTTP_LOCK_ADDRESS: `${STATE}/lock`,
      TF_HTTP_LOCK_METHOD: "POST",
      TF_HTTP_UNLOCK_ADDRESS: `${STATE}/lock`,
      TF_HTTP_UNLOCK_METHOD: "DELETE",
      TF_HTTP_USERNAME: "gitlab-ci-token",
      TF_HTTP_PASSWORD: "$CI_JOB_TOKEN",
      TF_VAR_ci_registry: "$CI_REGISTRY",
      TF_VAR_ci_registry_user: "$CI_REGISTRY_USER",
      TF_VAR_ci_registry_password: "$CI_REGISTRY_PASSWORD",
    },
    before_script: [`cd ${BUILD_FOLDER}`, "terraform init"],
  },
  "terraform:plan": {
    extends: ".terraform",
    script: ["terraform plan -lock=false"],
    rules: [{ if: "$CI_COMMIT_BRANCH && $CI_COMMIT_BRANCH != $CI_DEFAULT_BRANCH" }],
  },
  "terraform:apply": {
    extends: ".terraform",
    script: ["terraform apply -auto-approve"],
    rules: [{ if: "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH" }],
  },
};
