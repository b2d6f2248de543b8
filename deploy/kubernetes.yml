# The SaaS on Kubernetes, with a PostgreSQL of your own. docs/cloud.md makes the two Secrets that this names.
# Change the image, the host name and TL_TRUSTED_PROXIES.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: trustedlogin-saas
spec:
  replicas: 3
  selector:
    matchLabels: { app: trustedlogin-saas }
  template:
    metadata:
      labels: { app: trustedlogin-saas }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # 5 seconds for the ingress to notice, and 15 for requests in flight.
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app: trustedlogin-saas }
      containers:
        - name: saas
          image: registry.example.com/trustedlogin:1
          args: [saas, serve]
          env:
            - { name: TL_PUBLIC_URL, value: "https://login.example.com" }
            # Where the ingress controller's connections come from: usually the cluster's range for pods.
            - { name: TL_TRUSTED_PROXIES, value: 10.244.0.0/16 }
            - { name: DATABASE_URL_FILE, value: /secrets/database-url }
            - { name: TL_MASTER_KEY_FILE, value: /secrets/master-key }
          ports:
            - { name: http, containerPort: 4000 }
          # It listens once the database is migrated, which may take 15 minutes.
          startupProbe:
            httpGet: { path: /health, port: http }
            periodSeconds: 3
            failureThreshold: 320
          # Not /ready: a restart does not mend a database.
          livenessProbe:
            httpGet: { path: /health, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 512Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: secrets, mountPath: /secrets, readOnly: true }
      volumes:
        - name: secrets
          secret:
            secretName: trustedlogin-saas
            # 0440
            defaultMode: 288
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: trustedlogin-saas
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: trustedlogin-saas }
---
apiVersion: v1
kind: Service
metadata:
  name: trustedlogin-saas
spec:
  selector: { app: trustedlogin-saas }
  ports:
    - { name: http, port: 80, targetPort: http }
---
# For the cluster's default ingress class. It must take bodies of 3 MB, and keep query strings out of its log.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: trustedlogin-saas
spec:
  tls:
    - { hosts: [login.example.com], secretName: trustedlogin-tls }
  rules:
    - host: login.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: trustedlogin-saas, port: { name: http } }
