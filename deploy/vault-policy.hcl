# All that the SaaS needs, with the default TL_VAULT_MOUNT and TL_VAULT_PATH.
# Looking its token up and renewing it come from Vault's "default" policy.

path "secret/data/trustedlogin/*" {
  capabilities = ["create", "update", "read"]
}

# Deleting the metadata is what destroys every version.
path "secret/metadata/trustedlogin/*" {
  capabilities = ["delete"]
}

# To warn before its AppRole's secret id expires. Only who holds a secret id can look it up.
path "auth/approle/role/+/secret-id/lookup" {
  capabilities = ["update"]
}
