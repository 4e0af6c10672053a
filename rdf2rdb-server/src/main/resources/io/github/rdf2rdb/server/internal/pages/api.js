SwaggerUIBundle({
  url: location.origin + "/openapi.json",
  dom_id: "#swagger-ui",
  docExpansion: "none",
  deepLinking: true,
  filter: true,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
  // The default would send the document's address to a validator on the internet.
  validatorUrl: null,
});
